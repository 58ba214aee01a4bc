package dev.fmc.dsl.source;

/** The constructs of the source language. {@link SourceView} gives the label and the parts of each. */
enum Construct {
    VARIABLE(1),
    LAMBDA(1),
    APPLICATION(1),
    LET(2),
    VALUE(2),
    OPERATION(1),
    IF(8),
    READ(3),
    WRITE(3),
    ASSIGN(4),
    LOOKUP(5),
    SUM(8);

    /** The fewest actions that an encoding adds to those of the parts. By name it is exactly so many. */
    final int actions;

    Construct(int actions) {
        this.actions = actions;
    }
}
