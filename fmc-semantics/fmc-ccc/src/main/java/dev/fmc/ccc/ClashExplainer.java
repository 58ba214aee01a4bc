package dev.fmc.ccc;

import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaPrinter;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.readback.LambdaReadback;
import dev.fmc.ccc.symbolic.Call;
import dev.fmc.ccc.symbolic.SymbolicComparison;
import dev.fmc.ccc.symbolic.SymbolicEvaluator;
import dev.fmc.ccc.symbolic.SymbolicValue;
import dev.fmc.core.Constant;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.lexical.Lines;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Option;
import java.util.List;

/** Says where two terms differ, in terms of their inputs. */
final class ClashExplainer {
    /** The answer is known by now, so showing it gets little time and cannot fail. */
    private static final Limits SHOWING = Limits.defaults().withWork(3_000_000);

    private static final int SHOWN = 200;

    private final SymbolicEvaluator evaluator;
    private final LambdaReadback readback;

    ClashExplainer(SymbolicEvaluator evaluator, TypedTerm left) {
        this.evaluator = evaluator;
        this.readback = new LambdaReadback(evaluator, left);
    }

    CccVerdict explain(SymbolicComparison.Clash clash) {
        List<Location> locations = evaluator.type().outputs().locations();
        Location location = locations.get(clash.output());
        int bottom = locations.indexOf(location);
        int height = locations.lastIndexOf(location) - bottom + 1;
        int index = clash.output() - bottom;
        LambdaPattern inputs = readback.context();
        Option<LambdaTerm> left = normalForm(clash.left());
        Option<LambdaTerm> right = normalForm(clash.right());
        String message = "not equal: they differ in "
                + (height == 1 ? "the output" : "output " + (index + 1) + " of " + height)
                + " on " + (location.isMain() ? "the main location" : cut(location))
                + (inputs.equals(LambdaPattern.empty())
                        ? ""
                        : "\n  given: " + LambdaPrinter.ascii().abbreviate(inputs, SHOWN))
                + "\n  left:  " + show(left)
                + "\n  right: " + show(right)
                + "\n  " + reason(clash.pair());
        return new CccVerdict.Different(location, index, inputs, left, right, message);
    }

    private Option<LambdaTerm> normalForm(SymbolicValue value) {
        return Budget.run(SHOWING, budget -> readback.write(List.of(value), budget))
                .toOption();
    }

    private String reason(SymbolicComparison.Pair pair) {
        String left = describe(pair.left());
        String right = describe(pair.right());
        String both = "the left has " + left + " where the right has " + (left.equals(right) ? "another" : right);
        if (pair.within() == null) {
            return both;
        }
        return pair.argument() < 0
                ? "as a function that is called, " + both
                : "in argument " + (pair.argument() + 1) + " of " + head(pair.within()) + ", " + both;
    }

    private String describe(SymbolicValue value) {
        if (value instanceof SymbolicValue.Output output) {
            boolean several = output.call().function().type().outputs().width() > 1;
            return (several ? "output " + (output.index() + 1) + " of " : "") + "a call of " + head(output.call());
        } else if (value instanceof SymbolicValue.Variable variable) {
            return variable.level() == 0
                    ? cut(Names.spell(readback.name(variable)))
                    : "parameter " + (variable.index() + 1) + " of a function";
        } else if (value instanceof SymbolicValue.Const known) {
            Constant constant = known.constant();
            boolean namesake =
                    Signature.standard().constant(constant.toString()).exists(other -> !other.equals(constant));
            return (namesake ? "the host's " : "") + cut(constant);
        }
        return "a function";
    }

    private String head(Call call) {
        return call.function() instanceof SymbolicValue.Output
                ? "a function that a call returns"
                : describe(call.function());
    }

    private static String show(Option<LambdaTerm> term) {
        return term.map(shown -> LambdaPrinter.ascii().abbreviate(shown, SHOWN)).getOrElse("(too large to show)");
    }

    private static String cut(Object part) {
        String text = part.toString();
        return text.length() <= SHOWN ? text : Lines.start(text, SHOWN) + "...";
    }
}
