package dev.fmc.laws.judging;

import static dev.fmc.laws.judging.Trial.get;

import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.lambda.LambdaChecker;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.core.Arrow;
import dev.fmc.laws.Verdict;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;

/**
 * The paper's translation ⟦M⟧v to the λ-calculus, under one valuation.
 *
 * @param context types the free variables of the values. Their names start with a dot, so no law's binder captures one.
 */
public record Translated(Trial trial, LambdaPattern context, Map<String, LambdaTerm> valuation) {
    /** The valuation that gives each variable a λ-variable of its own, which stands for any value. */
    public static Translated in(Context variables, Trial trial) {
        return new Translated(
                trial,
                LambdaPattern.tuple(variables
                        .variables()
                        .iterator()
                        .map(x -> LambdaPattern.of("." + x._1(), LambdaType.of(x._2())))),
                variables.variables().keySet().toMap(name -> name, name -> LambdaTerm.variable("." + name)));
    }

    public Translated with(String variable, LambdaTerm value) {
        return new Translated(trial, context, valuation.put(variable, value));
    }

    public LambdaTerm valueOf(String variable) {
        return valuation.get(variable).get();
    }

    public LambdaTerm of(Morphism morphism) {
        return of(get(morphism.typedTerm(trial.limits())));
    }

    /** A function from the inputs to the outputs; at a base type, the value itself. */
    public LambdaTerm of(TypedTerm typed) {
        LambdaJudgement open = get(trial.translation().toLambda(typed));
        LambdaTerm closed = LambdaTerm.lambda(open.context(), open.term());
        Seq<LambdaTerm> values = typed.context().variables().keySet().toVector().map(this::valueOf);
        return typed.type() instanceof Arrow arrow
                ? LambdaTerm.lambda(
                        "inputs",
                        LambdaType.of(arrow.inputs()),
                        closed.apply(LambdaTerm.tuple(values.prepend(LambdaTerm.variable("inputs")))))
                : closed.apply(LambdaTerm.tuple(values));
    }

    public Verdict equal(LambdaTerm left, LambdaTerm right) {
        LambdaChecker checker = LambdaChecker.standard().in(context).within(trial.limits());
        LambdaJudgement first = get(checker.infer(left));
        LambdaJudgement second = get(checker.infer(right));
        return Verdict.of(
                get(trial.lambda().equal(first, second)),
                () -> get(trial.lambda().normalize(first)) + " is not "
                        + get(trial.lambda().normalize(second)));
    }
}
