package shop;

import dev.fmc.dsl.Fmc;

public final class Main {
    public static void main(String[] args) {
        var program = Fmc.of(Fmc.term("[<x>.[x]out.[x].[1].+].<f>.[0].f.f.f"));
        System.out.println(program.infer().get().type());
        System.out.println(program.withDelta().normalize().get());
        System.out.println(program.run().steps());
    }
}
