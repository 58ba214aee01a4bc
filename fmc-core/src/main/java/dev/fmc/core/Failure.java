package dev.fmc.core;

/** An expected failure: a value with fields that a program can read and a message that a person can. */
public interface Failure {
    /** What went wrong, in words. */
    String message();
}
