package dev.fmc.types.script;

import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.TypeError;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.generics.Instances;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Set;

/** Checks scripts. */
public final class ScriptChecker {
    private ScriptChecker() {}

    /** The script with an instance for each use of a generic, and every type written. It need not have a {@code main}. */
    public static Either<TypeError, CheckedScript> check(Definitions script, Limits limits) {
        return ErrorDraft.run(limits, budget -> {
            Set<String> kept = script.own()
                    .iterator()
                    .filter(definition ->
                            definition.signature() != null || definition.name().equals(Definitions.MAIN))
                    .map(Definition::name)
                    .toJavaSet();
            return asWritten(script, kept, budget)
                    .orElse(() -> CheckedScript.verify(Instances.of(script, budget), kept, budget))
                    .getOrElseThrow(() -> new AssertionError("the kernel refused an inferred typing"));
        });
    }

    /** Where the kernel says no, inference either supplies what is missing or explains why. */
    private static Option<CheckedScript> asWritten(Definitions script, Set<String> kept, Budget budget) {
        return script.own().forAll(definition -> definition.signature() != null)
                ? CheckedScript.verify(script, kept, budget)
                : Option.none();
    }
}
