package shop;

import dev.fmc.compiler.CompiledScript;
import dev.fmc.dsl.Fmc;
import java.util.function.LongBinaryOperator;

public final class Main {
    public interface Rule {
        boolean holds(long price);
    }

    public static void main(String[] args) {
        var compiled = CompiledScript.of(Fmc.script("""
                def gcd : Z Z > Z = <a>.<b>.[[b].[a].mod.[b].gcd].[[a]].[0].[b].eq.branch
                def cheap : Z > B = <price>.[100].[price].lt
                def main = <n>.[1].[[2].mul].[n].times""").check().get().optimize());
        System.out.println(compiled.function("gcd", LongBinaryOperator.class).applyAsLong(1071, 462));
        System.out.println(compiled.function("cheap", Rule.class).holds(99));
        System.out.println(compiled.run(Fmc.memory("[70]")).memory());
    }
}
