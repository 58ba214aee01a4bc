package dev.fmc.compiler.translation;

/** Why a definition is not one method. */
public enum Obstacle {
    LONG_CODE("its code is longer than the JIT compiles in one method"),
    UNSPLITTABLE("its code is longer than the JIT compiles, and cannot be split"),
    MANY_PARAMETERS("it has or calls a function with more inputs or outputs than a JVM method takes"),
    MANY_ENTRIES("it holds more entries at once than a JVM method can hand over"),
    BIG_LITERAL("it computes with a literal beyond long");

    public final String reason;

    Obstacle(String reason) {
        this.reason = reason;
    }
}
