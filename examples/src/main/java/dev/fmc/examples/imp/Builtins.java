package dev.fmc.examples.imp;

import static dev.fmc.dsl.Fmc.B;
import static dev.fmc.dsl.Fmc.IN;
import static dev.fmc.dsl.Fmc.OUT;
import static dev.fmc.dsl.Fmc.Z;
import static dev.fmc.dsl.Fmc.call;
import static dev.fmc.dsl.Fmc.term;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Phrase;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.machine.Streams;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.Iterator;
import java.util.function.Consumer;

/** What a program starts with: Imp's types, operators and functions, and its input and output. */
final class Builtins {
    /** Code that pops so many arguments, the first on top, and pushes one result. */
    record Callee(int arity, Phrase code) {}

    /** The result of a function that has none. With it, using such a result and forgetting a return are type errors. */
    static final Literal NOTHING =
            Carrier.opaque("nothing", String.class).withWord("nothing", "").literal("");

    static final Map<String, Type> TYPES = HashMap.of("int", Z, "bool", B, "text", Carrier.TEXT.type());

    /** Each pop tells whether a line of input is left. Operators must be pure, so a question to the host is a location. */
    private static final Location MORE = Location.of("more");

    /** Only a declared location may be used by a loop, or by one arm of a branch. */
    static final Script DECLARATIONS =
            Fmc.script().declare(IN, Carrier.TEXT.type()).declare(MORE, B).declareAny(OUT);

    static final Map<String, Callee> FUNCTIONS = HashMap.<String, Callee>empty()
            .put("+", operator("+"))
            .put("-", operator("-"))
            .put("*", operator("mul"))
            .put("/", operator("div"))
            .put("%", operator("mod"))
            .put("!", operator("not"))
            .put("==", operator("eq"))
            .put("<", operator("lt"))
            .put("<=", operator("le"))
            .put("!=", negated(Operator.EQ))
            .put(">=", negated(Operator.LT))
            .put(">", negated(Operator.LE))
            .put("++", operator("++"))
            .put("same", operator("textEq"))
            .put("length", operator("length"))
            .put("slice", operator("substring"))
            .put("text", operator("intToText"))
            .put("int", operator("textToInt"))
            .put("read", new Callee(0, term().read()))
            .put("more", new Callee(0, Fmc.pop(MORE, Fmc::push)));

    private Builtins() {}

    /** Binds the declared locations to lines of input, and to a sink for what is printed. */
    static Streams streams(Iterator<String> lines, Consumer<String> printed) {
        return Streams.none()
                .withInput(IN, Carrier.TEXT, lines)
                .withSupplier(MORE, Carrier.BOOLEAN, lines::hasNext)
                .withOutput(
                        OUT, value -> printed.accept(Carrier.TEXT.valueOf(value).getOrElse(value::toString)));
    }

    private static Callee operator(String name) {
        Operator operator = Signature.extended().operator(name).get();
        return new Callee(operator.operands().size(), operator);
    }

    private static Callee negated(Operator comparison) {
        return new Callee(2, call(comparison).call(Operator.NOT));
    }
}
