package dev.fmc.bench.compiler;

import dev.cel.common.CelException;
import dev.cel.common.types.SimpleType;
import dev.cel.compiler.CelCompilerFactory;
import dev.cel.runtime.CelRuntime;
import dev.cel.runtime.CelRuntimeFactory;
import dev.fmc.compiler.CompiledScript;
import dev.fmc.core.Carrier;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import java.util.Map;

/** A rule of a dozen operators, as each contender gives it to Java. */
public interface LoanRule {
    /** Every operator is applied in every call, where Java and CEL stop at the first operand that settles it. */
    String SCRIPT = """
            def approves : Z Z Z Z > B = <age>.<income>.<debt>.<score>.
              [age].[18].le.
              [income].[1000].[debt].[3].mul.+.lt.
              [100].[debt].div.[score].[2].mul.-.[1200].lt.or.and.
              [0].[10].[age].mod.eq.or
            def main = approves
            """;

    boolean approves(long age, long income, long debt, long score);

    /** The contender, prepared once. */
    static LoanRule of(String contender) {
        return switch (contender) {
            case "fmc" -> CompiledScript.of(optimized()).function("approves", LoanRule.class);
            case "machine" -> onMachine(optimized());
            case "cel" -> inCel();
            case "java" ->
                (age, income, debt, score) ->
                        (18 <= age && (3 * debt + 1000 < income || 1200 < 2 * score - debt / 100)) || age % 10 == 0;
            default -> throw new IllegalArgumentException("no contender is called " + contender);
        };
    }

    static TypedScript optimized() {
        return Fmc.script(SCRIPT).check().get().optimize();
    }

    private static LoanRule onMachine(TypedScript typed) {
        Script script = typed.script();
        return (age, income, debt, score) ->
                script.callFor(Carrier.BOOLEAN, age, income, debt, score).get();
    }

    /** With CEL's planner, the faster of its two run times. */
    private static LoanRule inCel() {
        try {
            CelRuntime.Program program = CelRuntimeFactory.plannerRuntimeBuilder()
                    .build()
                    .createProgram(CelCompilerFactory.standardCelCompilerBuilder()
                            .addVar("age", SimpleType.INT)
                            .addVar("income", SimpleType.INT)
                            .addVar("debt", SimpleType.INT)
                            .addVar("score", SimpleType.INT)
                            .build()
                            .compile("(18 <= age && (3 * debt + 1000 < income || 1200 < 2 * score - debt / 100))"
                                    + " || age % 10 == 0")
                            .getAst());
            return (age, income, debt, score) -> {
                try {
                    return (Boolean) program.eval(Map.of("age", age, "income", income, "debt", debt, "score", score));
                } catch (CelException exception) {
                    throw new IllegalStateException(exception);
                }
            };
        } catch (CelException exception) {
            throw new IllegalStateException(exception);
        }
    }
}
