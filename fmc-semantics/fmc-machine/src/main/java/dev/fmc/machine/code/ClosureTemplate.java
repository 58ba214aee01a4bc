package dev.fmc.machine.code;

/**
 * The argument of a push that has variables from outside, and how to make its closure. The closure holds only those
 * variables, so that a loop keeps nothing alive that substitution would have dropped.
 */
public final class ClosureTemplate {
    private static final int[] NONE = {};

    public final Code body;
    /** The closure shares the environment but for this many entries at the top. */
    public final int dropped;
    /** The indices of the dropped entries that it binds again. */
    public final int[] copied;

    private ClosureTemplate(Code body, int dropped, int[] copied) {
        this.body = body;
        this.dropped = dropped;
        this.copied = copied;
    }

    /** The template for a body that is pushed in the scope {@code outer}, where the environment has so many entries. */
    static ClosureTemplate of(Code body, LocalsLayout outer, int entries) {
        if (body.scope == outer) {
            return new ClosureTemplate(body, 0, NONE);
        }
        int[] levels = body.scope.captured();
        int kept = 0;
        while (kept < levels.length && outer.height(levels[kept]) == kept) {
            kept++;
        }
        int[] copied = kept == levels.length ? NONE : new int[levels.length - kept];
        for (int i = 0; i < copied.length; i++) {
            copied[i] = entries - 1 - outer.height(levels[kept + i]);
        }
        return new ClosureTemplate(body, entries - kept, copied);
    }

    /** The environment of the body, from that of the push. */
    public Locals capture(Locals env) {
        Locals captured = env.drop(dropped);
        for (int index : copied) {
            captured = captured.bind(env.get(index));
        }
        return captured;
    }

    /** The units of work that {@link #capture} takes. */
    public int cost() {
        return copied.length + (1 + copied.length) * Locals.cost(dropped);
    }
}
