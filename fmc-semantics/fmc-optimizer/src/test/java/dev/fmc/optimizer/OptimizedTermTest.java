package dev.fmc.optimizer;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Tables;
import dev.fmc.optimizer.rounds.Optimized;
import dev.fmc.optimizer.rounds.Optimizer;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizedTermTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a cell past an operator   | [5]c.in<x>.[x].[1].+.<y>.c<k>.[k].[k].mul        | in<_:Z>.[25]
            c := 5; 1 + !c            | c<_:Z>.[5]c.c<x>.[x]c.[x].[1].+                  | c<_:Z>.[5]c.[6]
            c := 5; !c + 1            | c<_:Z>.[5]c.[1].c<x>.[x]c.[x].+                  | c<_:Z>.[5]c.[6]
            a cell past a call        | <f:(Z > Z)>.[5]c.[1].f.c<k>.[k].[k].mul          | <f:(Z > Z)>.[1].f.[25]
            a cell that a call uses   | <f:(c(Z) > c(Z))>.[5]c.f.c<k>.[k]                | <f:(c(Z) > c(Z))>.[5]c.f.c<k:Z>.[k]
            a cell enters a branch    | <b>.[5]c.[c<x>.[x]c.[x].[1].+].[[2]].[b].if.<k>.k | <b:B>.[[6]].[[2]].[b].if.<k:(> Z)>.k.[5]c
            a cell leaves a branch    | <b>.[[1]out.[5]c].[[2]out.[5]c].[b].if.<k>.k.c<x>.[x].[x].+ | <b:B>.[[1]out].[[2]out].[b].if.<k:(> out(Z))>.k.[10]
            dead stores in both arms  | <b>.[[1]c].[[2]c].[b].if.<k>.k.c<_>.[3]c         | <_:B>.[3]c
            a known condition         | [[1]].[[2]].[3].[1].lt.if.<k>.k                  | [2]
            a condition in its arm    | <b>.[[0]].[[[1]].[[2]].[b].if.<k>.k].[b].if.<k>.k | <b:B>.[[0]].[[2]].[b].if.<k:(> Z)>.k
            dead arithmetic           | <x>.[x].[x].mul.[1].+.<_>.[0]                    | <_:Z>.[0]
            a division that may fail  | <x>.[x].[1].div.<_>                              | [1].div.<_:Z>
            a division that must fail | [0].[9].div.<_>.[2]                              | [0].[9].div.<_:Z>.[2]
            a division by a literal   | <x>.[7].[x].mod.<_>                              | <_:Z>
            a repeat                  | <x>.[x].[1].+.[x].[1].+.mul                      | [1].+.<y:Z>.[y].[y].mul
            a repeat that is cheaper  | <b>.[b].not.[b].not.[b]                          | <b:B>.[b].not.[b].not.[b]
            an output is not taken back | [1]out.out<x>.[x].[1].+                        | [1]out.out<x:Z>.[x].[1].+
            an input is not put back  | in<x:Z>.[x]in                                    | in<x:Z>.[x]in
            a prompt before its read  | [[1]out].<ask>.ask.in<x:Z>.ask.[x]               | [1]out.in<x:Z>.[1]out.[x]
            a division before a write | <x>.[x].[1].div.<y>.[1]out.[y]out                | [1].div.<y:Z>.[1]out.[y]out
            an unknown call stays     | <f:(> Z)>.f.<_>                                  | <f:(> Z)>.f.<_:Z>
            inside a result           | [[1].[2].+]                                      | [[3]]
            pruning would cost a step | if.<_:Z>.[1]                                     | if.<_:Z>.[1]
            """)
    void rewrites(String name, String source, String expected) {
        assertThat(optimize(Checker.standard().infer(term(source)).get()).term())
                .isEqualTo(term(expected));
    }

    @Test
    void anOpenTermKeepsItsContext() {
        Context context = Context.of("main", type("Z > Z")).with("n", Type.Z).with("unused", Type.B);
        TypedTerm open = Checker.standard()
                .in(context)
                .infer(term("[n]c.[1].[2].+.main.<_>.c<x>.[x].[x].+"))
                .get();
        TypedTerm optimized = optimize(open);
        assertThat(optimized.term()).isEqualTo(term("[3].main.<_:Z>.[n].[n].+"));
        assertThat(optimized.context()).isEqualTo(context);
    }

    @Test
    void aLiteralIsLeftAlone() {
        TypedTerm literal = Checker.standard().infer(term("5")).get();
        assertThat(optimize(literal)).isEqualTo(literal);
    }

    @Test
    void everyTypedTermOfTheConformanceTableKeepsItsType() {
        int changed = 0;
        for (Map<String, String> row : Tables.rows("/typing.tsv")) {
            if (row.get("holds").equals("yes")) {
                TypedTerm typed = Checker.standard()
                        .check(term(row.get("term")), type(row.get("type")))
                        .get();
                changed += optimize(typed).equals(typed) ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(300);
    }

    static TypedTerm optimize(TypedTerm typed) {
        Optimized<TypedTerm> optimized = Optimizer.optimize(typed, Limits.defaults());
        assertThat(optimized.report().isComplete()).isTrue();
        assertThat(optimized.result().type()).isEqualTo(typed.type());
        assertThat(optimized.report().sizeAfter())
                .isEqualTo(optimized.result().term().size())
                .isLessThanOrEqualTo(3 * typed.term().size() + 100);
        return optimized.result();
    }
}
