package dev.fmc.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A block of Java in the manual: statements, or a whole class of jqwik properties.
 *
 * @param output the text block that directly follows it, which is what it prints; empty if there is none
 */
record Snippet(String page, int number, String code, String output) {
    private static final Pattern BLOCK =
            Pattern.compile("```java\n(.*?)```\n(?:\\s*```text\n(.*?)```)?", Pattern.DOTALL);
    private static final Pattern CLASS = Pattern.compile("^(?:public |final )*class (\\w+)", Pattern.MULTILINE);
    private static final Pattern IMPORT = Pattern.compile("^import .*;\n", Pattern.MULTILINE);
    private static final String IMPORTS = """
            import static dev.fmc.dsl.Fmc.*;
            import dev.fmc.ccc.*; import dev.fmc.ccc.diagram.*; import dev.fmc.ccc.lambda.*; import dev.fmc.core.*;
            import dev.fmc.dsl.*; import dev.fmc.dsl.source.*; import dev.fmc.laws.*; import dev.fmc.machine.*;
            import dev.fmc.machine.denotation.*; import dev.fmc.measure.*; import dev.fmc.reduction.*;
            import dev.fmc.optimizer.*; import dev.fmc.types.*; import io.vavr.collection.Seq; import io.vavr.collection.Vector;
            import io.vavr.control.*; import java.math.BigInteger; import net.jqwik.api.*;
            import dev.fmc.compiler.*; import java.util.function.LongBinaryOperator;
            import java.util.function.LongUnaryOperator;
            """;

    static List<Snippet> in(Path page) throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        Matcher block = BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            String output = Objects.requireNonNullElse(block.group(2), "");
            snippets.add(new Snippet(page.getFileName().toString(), snippets.size() + 1, block.group(1), output));
        }
        return snippets;
    }

    boolean isClass() {
        return CLASS.matcher(code).find();
    }

    String packageName() {
        return "manual." + page.replaceAll("\\W", "_") + number;
    }

    String simpleName() {
        Matcher declared = CLASS.matcher(code);
        return declared.find() ? declared.group(1) : "Statements";
    }

    String source() {
        String imports =
                IMPORT.matcher(code).results().map(match -> match.group()).collect(Collectors.joining());
        String body = IMPORT.matcher(code).replaceAll("");
        return "package " + packageName() + ";\n" + IMPORTS + imports
                + (isClass()
                        ? body
                        : "public class Statements { public static void run() throws Exception {\n" + body + "}}");
    }
}
