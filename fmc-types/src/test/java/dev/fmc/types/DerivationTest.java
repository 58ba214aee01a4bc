package dev.fmc.types;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Position;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Shapes;
import org.junit.jupiter.api.Test;

class DerivationTest {
    private static Derivation derive(String term) {
        return Checker.standard().infer(term(term)).get().derivation();
    }

    @Test
    void stepsGiveTheirPremisesAndJudgements() {
        Derivation.Push push = (Derivation.Push) derive("[<x>.[x]].<f>.[1].f");
        assertThat(push.argumentType()).isEqualTo(type("Z > Z"));
        assertThat(push.effect()).isEqualTo(type("> (Z > Z)"));
        assertThat(push.premises().map(Derivation::rule)).containsExactly(Derivation.Rule.POP, Derivation.Rule.POP);
        Derivation inner = ((Derivation.Pop) push.argument()).rest();
        assertThat(inner.position()).isEqualTo(Position.of(0, 1));
        assertThat(inner.judgement()).isEqualTo(new Judgement(Context.of("x", Type.Z), term("[x]"), type("> Z")));
    }

    @Test
    void printsAsATree() {
        assertThat(derive("[[1].+].<f>.[2].f").toText()).isEqualTo("""
                push  |- [[1].+].<f:(Z > Z)>.[2].f : > Z
                  push  |- [1].+ : Z > Z
                    value |- 1 : Z
                  op    |- + : Z Z > Z
                  nil   |- * : Z > Z
                pop   |- <f:(Z > Z)>.[2].f : (Z > Z) > Z
                push  f:(Z > Z) |- [2].f : > Z
                  value f:(Z > Z) |- 2 : Z
                call  f:(Z > Z) |- f : Z > Z
                nil   f:(Z > Z) |- * : Z > Z""");
    }

    @Test
    void shadowedVariablesAreRenamedApart() {
        assertThat(derive("<x:Z>.<x:B>.[x]").toText()).contains("x:Z, x1:B |- [x1] : > B");
    }

    @Test
    void printsAsLatexWithPremisesFirst() {
        assertThat(derive("[1]").toLatex()).isEqualTo("""
                \\begin{prooftree}
                \\AxiomC{}\\RightLabel{\\scriptsize value}\\UnaryInfC{$\\vdash \\mathsf{1} : \\mathbb{Z}$}
                \\AxiomC{}\\RightLabel{\\scriptsize nil}\\UnaryInfC{$\\vdash \\star  : \\mathbb{Z}\\,\\Rightarrow\\,\\mathbb{Z}$}
                \\RightLabel{\\scriptsize push}\\BinaryInfC{$\\vdash [\\mathsf{1}] : \\Rightarrow\\,\\mathbb{Z}$}
                \\end{prooftree}""");
    }

    @Test
    void namesStayTextInLatex() {
        String name = "`}$\\\\input{x}%`";
        String latex =
                derive(name + "<" + name + ":" + name + ">.[" + name + "]").toLatex();
        assertThat(latex).contains("{\\}\\$\\backslash{}input\\{x\\}\\%}").doesNotContain("\\input");
        assertThat(latex.replace("\\%", "")).doesNotContain("%");
    }

    @Test
    void aLargeDerivationIsRefusedButItsSmallPartsPrint() {
        Derivation.Push large = (Derivation.Push) derive(Shapes.longTerm(3_000));
        assertThat(large.toText(Limits.defaults()).getLeft().limit()).isEqualTo(Limit.DISPLAY_SIZE);
        assertThatThrownBy(large::toLatex).isInstanceOf(FmcException.class).hasMessageContaining("withDisplaySize");
        assertThat(large.argument().toText()).isEqualTo("value |- 0 : Z");
    }

    @Test
    void theWholeTextIsWithinTheLimit() {
        Limits limits = Limits.defaults().withTextLength(100);
        assertThat(derive("[1].[2].[3].[4]").toText(limits).getLeft())
                .isEqualTo(LimitExceeded.of(Limit.TEXT_LENGTH, limits));
    }
}
