package dev.fmc.dsl.source;

/** The constructs of the source language. {@link SourceView} gives the label and the parts of each. */
enum Form {
    VARIABLE,
    LAMBDA,
    APPLICATION,
    LET,
    VALUE,
    OPERATION,
    IF,
    READ,
    WRITE,
    ASSIGN,
    LOOKUP,
    SUM
}
