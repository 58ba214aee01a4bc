package dev.fmc.optimizer.scheduling;

/**
 * The steps that residual code saves on those of its source, over the paths through it. A loss is negative.
 *
 * @param least on the path that saves least
 * @param most on the path that saves most
 * @param perIteration on the path that saves least of those on which a definition calls itself; else {@link #NO_LOOP}
 */
public record Savings(long least, long most, long perIteration) {
    public static final long NO_LOOP = Long.MAX_VALUE;

    static final Savings NONE = of(0);
    static final Savings STEP = of(-1);
    static final Savings RECURSION = new Savings(0, 0, 0);

    static Savings of(long steps) {
        return new Savings(steps, steps, NO_LOOP);
    }

    Savings then(Savings next) {
        long looping = Math.min(plus(perIteration, next.least), plus(next.perIteration, least));
        return new Savings(least + next.least, most + next.most, looping);
    }

    Savings or(Savings other) {
        return new Savings(
                Math.min(least, other.least), Math.max(most, other.most), Math.min(perIteration, other.perIteration));
    }

    private static long plus(long looping, long steps) {
        return looping == NO_LOOP ? NO_LOOP : looping + steps;
    }
}
