package dev.fmc.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private static String tour(int status, String... args) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        assertThat(Tour.run(List.of(args), out, out)).isEqualTo(status);
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
