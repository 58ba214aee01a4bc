package dev.fmc.core;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrinterTest {
    private static final Term TERM = term("c<f:(Z > out(B))>.[true].[*]c.f.mul");

    @Test
    void printsUnicodeAndLatex() {
        assertThat(Printer.unicode().print(TERM)).isEqualTo("c⟨f:(ℤ ⇒ out(𝔹))⟩.[⊤].[⋆]c.f.×");
        assertThat(Printer.latex().print(type("Z > out(B)")))
                .isEqualTo("\\mathbb{Z}\\,\\Rightarrow\\,\\mathsf{out}(\\mathbb{B})");
        assertThat(Printer.latex().print(term("<x>.[x]c.[*].mul")))
                .isEqualTo("\\langle x\\rangle .[x]\\mathsf{c}.[\\star ].{\\times}");
    }

    @Test
    void namesStayTextInLatex() {
        assertThat(Printer.latex().print(Term.variable("}\\input{a_b}$%")))
                .isEqualTo("\\mathit{\\}\\backslash{}input\\{a\\_b\\}\\$\\%}");
    }

    @Test
    void spellsGreekLettersAsLatexCommands() {
        assertThat(Printer.latex().print(Term.variable("αxοωϵϕΑΣΩ")))
                .isEqualTo("\\mathit{\\alpha{}xo\\omega{}\\epsilon{}\\phi{}A\\Sigma{}\\Omega{}}");
        assertThat(Printer.latex().print(term("[*]σ"))).isEqualTo("[\\star ]\\mathsf{\\sigma{}}");
        assertThat(Printer.latex().print(type("τ"))).isEqualTo("\\mathrm{\\tau{}}");
    }

    @Test
    void leavesOtherLettersToTheLatexEngine() {
        assertThat(Printer.latex().print(Term.variable("é日\n"))).isEqualTo("\\mathit{\\mbox{é}\\mbox{日}\\mbox{U+a}}");
    }

    @Test
    void renamesABinderOnlyWhereItWouldCapture() {
        assertThat(term("x.<x>.[<x>.x].x.<x>.x")).hasToString("x.<x>.[<x>.x].x.<x>.x");
        assertThat(term("<y>.x.y").substitute("x", term("y.y1"))).hasToString("<y2>.y.y1.y2");
    }

    @Test
    void wrapsAfterDotsAndIndentsArguments() {
        assertThat(Printer.ascii().withWidth(16).print(term("[0].[<x>.[x]out.[x].[1].+].<f>.f.f.[[x]out.[y]].f")))
                .isEqualTo("""
                [0].
                [<x>.[x]out.[x].
                  [1].+].<f>.f.
                f.[[x]out.[y]].f""");
    }

    @Test
    void abbreviates() {
        assertThat(Printer.ascii().abbreviate(TERM, 8)).isEqualTo("c<f:(Z >...");
        assertThat(Printer.ascii().abbreviate(term("[x].y"), 5)).isEqualTo("[x].y");
        assertThat(Printer.ascii().abbreviate(type("Z Z > Z"), 3)).isEqualTo("Z Z...");
    }
}
