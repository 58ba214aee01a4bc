package dev.fmc.laws.checking;

import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaParser;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Program;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.TypedScript;
import dev.fmc.dsl.source.SourceParser;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.laws.ComposablePair;
import dev.fmc.laws.EqualPair;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.machine.Memory;
import dev.fmc.reduction.Reduction;
import dev.fmc.reduction.Strategy;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple;
import io.vavr.collection.Iterator;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/**
 * Writes a sample as a Java expression that makes it again. A host's constants need a variable
 * {@code signature}.
 */
public final class JavaText {
    /** In actions, over all the terms of a reduction. */
    private static final int MOST_REPLAYED = 1_000;

    private JavaText() {}

    /** A sample of the user's own kind is written by its {@code toString}. */
    public static String of(Object sample) {
        return expression(sample).getOrElse(sample::toString);
    }

    public static Option<String> expression(Object sample) {
        if (sample instanceof ComposablePair pair) {
            return Option.some(call(
                    "new ComposablePair", Tuple.of(pair.first(), pair.second()).toSeq()));
        } else if (sample instanceof EqualPair pair) {
            return Option.some(
                    call("new EqualPair", Tuple.of(pair.left(), pair.right()).toSeq()));
        } else if (sample instanceof Tuple tuple) {
            return Option.some(call("io.vavr.Tuple.of", tuple.toSeq()));
        } else if (sample instanceof Reduction reduction) {
            return Option.some(reduction(reduction));
        } else if (sample instanceof Memory memory) {
            return Option.some("Memory.of(" + term(memory.toTerm()) + ")");
        } else if (sample instanceof TypedTerm typed) {
            return Option.some(program(typed) + ".typedTerm()");
        } else if (sample instanceof TypedProgram program) {
            return Option.some(program(program.typedTerm()));
        } else if (sample instanceof Script script) {
            return Option.some(script(script));
        } else if (sample instanceof TypedScript typed) {
            return Option.some(script(typed.script()) + ".check().get()");
        } else if (sample instanceof Term term) {
            return Option.some(term(term));
        } else if (sample instanceof Type type) {
            return Option.some(type(type));
        } else if (sample instanceof Context context) {
            return Option.some(context(context));
        } else if (sample instanceof SourceTerm program) {
            return Option.some("SourceParser."
                    + parser(SourceParser.standard().term(program.toString()).contains(program)) + ".term("
                    + quote(program) + ").get()");
        } else if (sample instanceof LambdaJudgement judgement) {
            return Option.some(lambda(judgement));
        }
        return Option.none();
    }

    private static String call(String function, Seq<?> arguments) {
        return arguments.map(argument -> of(argument).indent(4).stripTrailing()).mkString(function + "(\n", ",\n", ")");
    }

    /**
     * A reduction does not know its strategy, so the generator's are tried. One of another kind is written as its
     * terms.
     */
    private static String reduction(Reduction reduction) {
        Program program = Fmc.of(reduction.source()).within(Fmc.defaultLimits().withWork(100L * MOST_REPLAYED));
        boolean small = reduction.limit().isEmpty()
                && reduction.terms().map(Term::size).sum().longValue() < MOST_REPLAYED;
        return Iterator.range(0, small ? SampleKinds.STRATEGIES : 0)
                .find(seed -> program.reduce(Strategy.random(seed)).equals(reduction))
                .fold(
                        () -> call("Vector.of", reduction.terms()),
                        seed -> "Fmc.of(" + term(reduction.source()) + ")\n    .reduce(Strategy.random(" + seed + "))");
    }

    private static String program(TypedTerm typed) {
        String in = typed.context().variables().isEmpty() ? "" : "\n    .in(" + context(typed.context()) + ")";
        return "Fmc.of(" + term(typed.term()) + ")" + in + "\n    .check(" + type(typed.type()) + ").get()";
    }

    private static String term(Term term) {
        return Fmc.parse(term.toString()).contains(term)
                ? "Fmc.term(" + quote(term) + ")"
                : "Parser.of(signature).term(" + quote(term) + ").get()";
    }

    private static String script(Script script) {
        String text = Vector.ofAll(script.toString().lines())
                .map(line -> "\n    " + quote(line + "\n"))
                .mkString(" +");
        return Fmc.parseScript(script.toString()).contains(script)
                ? "Fmc.script(" + (text.isEmpty() ? quote("") : text) + ")"
                : "Script.empty(signature).parse(" + text + ").get()";
    }

    private static String lambda(LambdaJudgement judgement) {
        LambdaTerm term = judgement.term();
        return "LambdaChecker.standard()\n    .in(LambdaParser.standard().pattern(" + quote(judgement.context())
                + ").get())\n    .infer(LambdaParser."
                + parser(LambdaParser.standard().term(term.toString()).contains(term)) + ".term(" + quote(term)
                + ").get()).get()";
    }

    private static String parser(boolean isStandard) {
        return isStandard ? "standard()" : "of(signature)";
    }

    private static String type(Type type) {
        return "Fmc.type(" + quote(type) + ")";
    }

    private static String context(Context context) {
        return context.variables()
                .iterator()
                .map(variable -> ".with(" + quote(variable._1()) + ", " + type(variable._2()) + ")")
                .mkString("Context.empty()", "", "");
    }

    /** In ASCII, so that it survives any console and any source encoding. */
    private static String quote(Object value) {
        StringBuilder literal = new StringBuilder("\"");
        value.toString().chars().forEach(unit -> {
            if (unit == '"' || unit == '\\') {
                literal.append('\\').append((char) unit);
            } else if (unit == '\n') {
                literal.append("\\n");
            } else if (unit < ' ' || unit > '~') {
                literal.append(String.format(Locale.ROOT, unit < ' ' ? "\\%03o" : "\\u%04x", unit));
            } else {
                literal.append((char) unit);
            }
        });
        return literal.append('"').toString();
    }
}
