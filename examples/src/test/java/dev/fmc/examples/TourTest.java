package dev.fmc.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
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

class TourTest {
    @Test
    void theDefaultIsThePapersCounter() {
        assertThat(tour(0))
                .contains("type:        > out(Z Z Z) Z")
                .contains("normal form: [0]out.[0].[1].+.<x>.[x]out.[x].[1].+.<x>.[x]out.[x].[1].+")
                .contains("run:         halted after 18 steps")
                .contains("memory:      [3].[0]out.[1]out.[2]out")
                .hasLineCount(26);
    }

    @Test
    void aTermComesFromAnArgumentOrAFileAndRunsOnAMemory(@TempDir Path folder) throws IOException {
        String sum = "rnd<x>.[x].c<y>.[y].+.<z>.[z]c";
        Path file = Files.writeString(folder.resolve("sum.fmc"), "# adds\r\n" + sum, StandardCharsets.UTF_16);
        assertThat(tour(0, sum, "[3]rnd.[5]c"))
                .contains("memory:      [8]c")
                .isEqualTo(tour(0, "--file", file.toString(), "[3]rnd.[5]c"));
    }

    @Test
    void aTermThatFailsIsExplained() {
        assertThat(tour(0, "[true].[1].+")).contains("stuck").doesNotContain("halted");
    }

    @Test
    void badInputIsRefused(@TempDir Path folder) {
        assertThat(tour(2, "[1]..+")).contains("line 1, column 5");
        assertThat(tour(2, "*", "<x>")).contains("pushes alone");
        assertThat(tour(2, "--file", folder.resolve("none").toString())).contains("cannot read");
        assertThat(tour(2, "--file")).contains("usage");
    }

    @Test
    void slipsAreWarnedOf() {
        assertThat(tour(0, "[3].[4].*"))
                .contains("warning: line 1, column 9: * is the empty term", "memory:      [3].[4]");
    }

    @ParameterizedTest
    @CsvSource({
        "gcd, 1071 -462, 21",
        "primes, 30, 2 3 5 7 11 13 17 19 23 29",
        "sort, 6 3 -1 4 1 5 1, -1 1 1 3 4 5",
        "filter, 4 3 8 0 -1 2, 4 8 0"
    })
    void theExampleScriptsCheckAndRunOnTheTerminal(String name, String input, String output) {
        Path file = Path.of(System.getProperty("fmc.root"), "examples", "scripts", name + ".fmc");
        assertThat(typing(input, 0, "--script", file.toString()).lines()).containsExactly(output.split(" "));
    }

    @Test
    void aScriptThatFailsSaysWhere(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("echo.fmc"), "def main = in<x>.[x]out.main");
        assertThat(typing("7", 1, "--script", file.toString()))
                .contains("running without types", "7" + System.lineSeparator(), "stuck in main, line 1, column 12");
        assertThat(tour(
                        2,
                        "--script",
                        Files.writeString(file, "def main = swop").toString()))
                .contains("did you mean swap?");
    }

    private static String tour(int status, String... args) {
        return typing("", status, args);
    }

    private static String typing(String input, int status, String... args) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        assertThat(Tour.run(List.of(args), new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, out))
                .isEqualTo(status);
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
