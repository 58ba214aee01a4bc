package dev.fmc.bench.normalizer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Stephanie Weirich's lambda-n-ways terms and their normal forms, read in place from a folder. */
public final class LambdaNWays {
    private static final String PROPERTY = "fmc.lambdaNWays";

    /** What to say when there is no such folder. */
    public static final String ABSENT = "the system property " + PROPERTY + " names no lambda-n-ways folder";

    private final Path folder;

    private LambdaNWays(Path folder) {
        this.folder = folder;
    }

    /** The folder that the system property names, if it exists. */
    public static Optional<LambdaNWays> find() {
        return Optional.ofNullable(System.getProperty(PROPERTY))
                .filter(name -> !name.isBlank())
                .map(Path::of)
                .filter(Files::isDirectory)
                .map(LambdaNWays::new);
    }

    /** The terms of {@code name.lam}. */
    List<Lambda> terms(String name) {
        return read(name + ".lam");
    }

    /** Their normal forms, in the same order. */
    List<Lambda> normalForms(String name) {
        return read(name + ".nf.lam");
    }

    /** A file has one term a line, unless it is a single {@code let}. */
    private List<Lambda> read(String file) {
        try {
            String text = Files.readString(folder.resolve(file))
                    .replaceAll("--.*", "")
                    .strip();
            return text.startsWith("let")
                    ? List.of(Lambda.parse(text))
                    : text.lines()
                            .filter(line -> !line.isBlank())
                            .map(Lambda::parse)
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
