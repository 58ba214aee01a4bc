package dev.fmc.examples.imp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImpTest {
    private static final Path PROGRAMS = Path.of(System.getProperty("fmc.root"), "examples", "programs");

    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    @Test
    void loopsBreakAndReturnEarly() {
        assertThat(run(PROGRAMS.resolve("primes.imp")))
                .isEqualTo(new Result(0, "1: 2\n2: 3\n3: 5\n4: 7\n5: 11\n6: 13\n7: 17\n8: 19\n9: 23\n10: 29\n", ""));
    }

    @Test
    void eachCallHasItsOwnVariables() {
        assertThat(run(PROGRAMS.resolve("hanoi.imp")).out()).isEqualTo("""
                disc 1: left to right
                disc 2: left to middle
                disc 1: right to middle
                disc 3: left to right
                disc 1: middle to left
                disc 2: middle to right
                disc 1: left to right
                7 moves
                """);
    }

    @Test
    void aDivisionByZeroIsReportedAtItsLineAfterTheOutputSoFar() {
        Path file = PROGRAMS.resolve("calculator.imp");
        assertThat(run(file, "2*(3+4)-1", "10-3-2", "1/(2-2)", "5"))
                .isEqualTo(new Result(1, "2*(3+4)-1 = 13\n10-3-2 = 5\n", file + """
                        :44:17: division by zero
                            return left / right;
                                        ^
                        """));
    }

    @ParameterizedTest
    @ValueSource(strings = {"primes.imp", "hanoi.imp", "calculator.imp"})
    void optimisingSavesStepsAndCompilingKeepsThem(String name) throws IOException {
        String source = Files.readString(PROGRAMS.resolve(name));
        Script script = Imp.translate(source);
        TypedScript optimized = script.check().get().optimize();
        List<String> input = List.of("2*(3+4)-1");
        StringBuilder plain = new StringBuilder();
        StringBuilder better = new StringBuilder();
        Run before = script.run(Memory.empty(), Builtins.streams(input.iterator(), plain::append));
        Run after = optimized.run(Memory.empty(), Builtins.streams(input.iterator(), better::append));
        Run compiled = Imp.compile(source).run(Memory.empty(), Builtins.streams(input.iterator(), text -> {}));

        assertThat(better.toString()).isEqualTo(plain.toString()).isNotEmpty();
        assertThat(after.steps()).isLessThan(before.steps() / 2).isEqualTo(compiled.steps());
        assertThat(Imp.compile(source).report().remarks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            print(7 - 2 - 1, " ", -7 / 2, " ", 7 % 3, " ", 1 + 2 * 3);                                  | 4 -4 1 7
            print(1 > 2, 2 >= 2, 1 != 1, !(1 < 2) or 1 <= 1);                                           | falsetruefalsetrue
            print(false and 1 / 0 == 0, true or 1 / 0 == 0);                                            | falsetrue
            var x: int = 1; if true { var x: text = "a"; x = x ++ "b"; } print(x);                      | 1
            var out: int = 1; fun main(): int { return 2; } print(out + main());                        | 3
            fun f(n: int): int { if n == 0 { return 1; } return n * f(n - 1); } print(f(25));           | 15511210043330985984000000
            fun f(n: int): int { if n == 0 { return 0; } return 1 + f(n - 1); } print(f(100000));       | 100000
            var i: int = 0; while i < 3 { while true { var j: int = i; break; } i = i + 1; } print(i);  | 3
            fun f(): int { while true { var a: int = 4; if a > 3 { return a; } } } print(f());          | 4
            print(int(read()) - int(read()));                                                           | 7
            """)
    void prints(String source, String printed) throws IOException {
        assertThat(run(source, "10", "3")).isEqualTo(new Result(0, printed + "\n", ""));
    }

    /** A tilde stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var x: int = 1;~x = true;                                     | 2:1: expected int, found bool
            var x: int = 1;~while x < 3 {~  x = x + "1";~}                | 3:9: expected int, found text
            var x: int = 1;~if x { }                                      | 2:4: expected bool, found int
            fun f(n: int) { }~f(1);~f("a");                               | 3:1: expected int, found text
            fun f(n: int): int {~  if n > 0 { return 1; }~}               | 3:1: expected int, found nothing
            fun unused(): bool {~  return 1;~}                            | 2:3: expected bool, found int
            var n: int = 3;~while true {~  print(6 / n);~  n = n - 1;~}   | 3:11: division by zero
            fun f(n: int): int {~  return 1 % n;~}~f(0);                  | 2:12: division by zero
            print(int("x"));                                              | 1:7: "x" is not an integer
            print(slice("ab", 1, 3));                                     | 1:7: the slice is out of range
            print(1);~print(read());                                      | 2:7: there is no more input
            print(y);                                                     | 1:7: there is no variable y
            g();                                                          | 1:1: there is no function g
            print(length("a", "b"));                                      | 1:7: length takes 1 argument
            break;                                                        | 1:1: there is no loop to break
            return;~print(1);                                             | 2:1: this statement can never run
            fun f() { }~fun f() { }                                       | 2:5: there is already a function f
            print(1)                                                      | 1:9: expected ';', found the end of the program
            print("a);                                                    | 1:7: this text has no closing quote
            fun f(): int { return 1 + f(); } f();                         | the recursion is too deep
            """)
    void reportsAnErrorAtItsOwnSource(String source, String message) throws IOException {
        Result result = run(source.replace('~', '\n'));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err().lines().findFirst().orElseThrow()).endsWith(message);
    }

    @Test
    void onlyDepthIsBounded() throws IOException {
        assertThat(run("var x: int = 0;\n" + "if x < 400 { x = x + 1; }\n".repeat(500) + "print(x);"))
                .isEqualTo(new Result(0, "400\n", ""));
        assertThat(run("print(" + "(".repeat(290) + "1" + ")".repeat(290) + ");")
                        .out())
                .isEqualTo("1\n");
        for (String deep :
                List.of("print(" + "(".repeat(9_999), "print(" + "1+".repeat(9_999), "if true {".repeat(9_999))) {
            assertThat(run(deep).err()).contains("this is nested too deeply");
        }
    }

    @Test
    void aMissingFileIsReported() {
        Result result = run(folder.resolve("absent.imp"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("cannot read ");
    }

    private Result run(String source, String... input) throws IOException {
        return run(Files.writeString(folder.resolve("test.imp"), source), input);
    }

    private static Result run(Path file, String... input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Imp.run(
                List.of(file.toString()),
                List.of(input).iterator(),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Result(
                status,
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n"));
    }
}
