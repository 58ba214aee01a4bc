package dev.fmc.compiler.app.api;

/** An interface that its module exports. */
public interface Exported {
    long gcd(long a, long b);
}
