package dev.fmc.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.testing.Mutations;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Any text gives a positioned error, or a result that survives every way of writing it out and reading it back. */
class FuzzTest {
    private static final List<String> TERMS = List.of(
            "rnd<x>.[x].c<y>.[y].+.<z>.[z]c",
            "[<x:Z>.[x]out.[x].[-1].mul].<f:(Z > out(Z) Z)>.[0].f.f # twice",
            "(<x>.<x1>.[x ; <if>.if.x1]) ; x.if.x1.<_>.`_`",
            "⟨`a b`:(a(ℤ ⇒ ε) => 𝔹)⟩.[⊤]λ.`a b`.`\\u{7}\\``.`mul`.×.⋆");
    private static final List<String> TYPES =
            List.of("rnd(Z) c(Z) > c(Z)", "((>) a(Z > B) >) t (> `A b`(ℤ)) ⇒ out(Z Z) `ε`", "ε => λ(Z)");

    @Test
    void termsParseOrFailAtAPosition() {
        List<Term> parsed = parsed(TERMS, Parser.standard()::term);
        for (Term term : parsed) {
            for (Printer printer :
                    List.of(Printer.ascii(), Printer.unicode(), Printer.ascii().withWidth(8))) {
                assertThat(Parser.standard().term(printer.print(term))).isEqualTo(Either.right(term));
            }
            assertThat(term.fold(new Rebuild()).build()).isEqualTo(term);
        }
    }

    @Test
    void typesParseOrFailAtAPosition() {
        for (Type type : parsed(TYPES, Parser.standard()::type)) {
            for (Printer printer : List.of(Printer.ascii(), Printer.unicode())) {
                assertThat(Parser.standard().type(printer.print(type))).isEqualTo(Either.right(type));
            }
        }
    }

    private static <T> List<T> parsed(List<String> samples, Function<String, Either<SyntaxError, T>> parser) {
        assertThat(samples).allMatch(sample -> parser.apply(sample).isRight());
        List<T> parsed = new ArrayList<>();
        Mutations.of(samples, 1, 40_000)
                .forEach(text -> parser.apply(text).peek(parsed::add).peekLeft(error -> {
                    assertThat(error.line())
                            .as(text)
                            .isBetween(1, (int) text.lines().count() + 1);
                    assertThat(error.column()).as(text).isBetween(1, text.length() + 1);
                    assertThat(error.message()).endsWith("^");
                }));
        assertThat(parsed).hasSizeBetween(2_000, 38_000);
        return parsed;
    }
}
