package dev.fmc.core;

import io.vavr.control.Option;

/** The fold that builds a term again. */
final class Rebuild implements TermFold<TermBuilder> {
    @Override
    public TermBuilder nil() {
        return TermBuilder.empty();
    }

    @Override
    public TermBuilder call(String variable, TermBuilder rest) {
        return nil().call(variable).call(rest);
    }

    @Override
    public TermBuilder primitive(Constant constant, TermBuilder rest) {
        return nil().call(constant).call(rest);
    }

    @Override
    public TermBuilder push(TermBuilder argument, Location location, TermBuilder rest) {
        return nil().push(location, argument).call(rest);
    }

    @Override
    public TermBuilder pop(Location location, String variable, Option<Type> annotation, TermBuilder rest) {
        return annotation
                .fold(() -> nil().pop(location, variable), type -> nil().pop(location, variable, type))
                .call(rest);
    }
}
