package dev.fmc.dsl.equivalence;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.inputs.Ingredients;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;

/** The constants from which the inputs of a trial may be made, as the user chose them. */
public record InputOptions(Signature signature, boolean operators, Seq<Literal> samples) {
    public static final InputOptions STANDARD = new InputOptions(Signature.standard(), true, Vector.empty());

    public InputOptions withSignature(Signature other) {
        return new InputOptions(requireNonNull(other, "signature"), operators, samples);
    }

    public InputOptions withoutOperators() {
        return new InputOptions(signature, false, samples);
    }

    public InputOptions withLiterals(Literal... more) {
        return new InputOptions(signature, operators, samples.appendAll(List.of(more)));
    }

    /** These, with the constants of the terms that are compared. */
    public Ingredients ingredients(List<Constant> inTerms, Budget budget) {
        Seq<Constant> known = Vector.<Constant>of(Literal.of(0), Literal.FALSE, Literal.TRUE)
                .appendAll(samples)
                .appendAll(signature.constants());
        Ingredients ingredients = new Ingredients(
                known.asJava(), inTerms, operators ? signature.constants().asJava() : List.of(), true, budget);
        signature.carriers().forEach(carrier -> ingredients.reserve(carrier.type()));
        return ingredients;
    }
}
