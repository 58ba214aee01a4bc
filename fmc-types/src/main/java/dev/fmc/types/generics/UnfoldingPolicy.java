package dev.fmc.types.generics;

/**
 * Which uses of generics to unfold. Unfolding a use copies the constraints of the body, and loses no solution; but a
 * chain of generics unfolds to an exponential size. The other uses get an instance of a typing that was found before.
 */
enum UnfoldingPolicy {
    /** Unfolds small higher-order generics, such as the prelude's, and assumes that recursion keeps stacks level. */
    QUICK,
    /** Also unfolds all of moderate size whose least types are not principal. */
    MIXED,
    /** Unfolds whatever could lose a solution. */
    EXACT;

    private static final int SMALL = 256;
    private static final int SHALLOW = 8;
    private static final int MODERATE = 2_000;

    boolean unfolds(ScriptMember callee) {
        RecursiveGroup group = callee.group();
        return switch (this) {
            case QUICK ->
                !callee.least().isFirstOrder() && group.higherOrderSize <= SMALL && group.higherOrderDepth <= SHALLOW;
            case MIXED -> !callee.principal && (group.fullSize <= MODERATE || QUICK.unfolds(callee));
            case EXACT -> !callee.isSummedUp();
        };
    }
}
