package dev.fmc.laws;

import static java.util.Objects.requireNonNull;

import io.vavr.control.Option;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one sample says of a law: that it holds, that it fails, or nothing. Immutable. */
public final class Verdict {
    private enum Kind {
        HOLDS,
        FAILS,
        SKIPPED
    }

    private static final Verdict HOLDS = new Verdict(Kind.HOLDS, "holds", null);

    private final Kind kind;
    private final String reason;
    private final @Nullable Throwable cause;

    private Verdict(Kind kind, String reason, @Nullable Throwable cause) {
        this.kind = kind;
        this.reason = requireNonNull(reason, "reason");
        this.cause = cause;
    }

    /** The law holds of the sample. */
    public static Verdict holds() {
        return HOLDS;
    }

    /** The sample is a counterexample. */
    public static Verdict fails(String reason) {
        return new Verdict(Kind.FAILS, reason, null);
    }

    /** The sample says nothing: it does not meet the law's premise, or a limit was reached. */
    public static Verdict skipped(String reason) {
        return new Verdict(Kind.SKIPPED, reason, null);
    }

    /** Holds if the condition is true, and otherwise fails for the reason supplied. */
    public static Verdict of(boolean condition, Supplier<String> reason) {
        requireNonNull(reason, "reason");
        return condition ? HOLDS : fails(reason.get());
    }

    static Verdict threw(Throwable cause) {
        return new Verdict(Kind.FAILS, "the code under test threw " + cause, cause);
    }

    /** Whether the law holds of the sample. */
    public boolean isHolding() {
        return kind == Kind.HOLDS;
    }

    /** Whether the sample is a counterexample. */
    public boolean isFailing() {
        return kind == Kind.FAILS;
    }

    /** Whether the sample says nothing. */
    public boolean isSkipped() {
        return kind == Kind.SKIPPED;
    }

    /** Why the law fails or the sample was skipped; otherwise "holds". */
    public String reason() {
        return reason;
    }

    /** What the code under test threw, if the law fails by that. */
    public Option<Throwable> cause() {
        return Option.of(cause);
    }

    /**
     * Both verdicts: fails if either does, and is skipped only if both are. The next is not asked for after a failure.
     */
    public Verdict and(Supplier<Verdict> next) {
        requireNonNull(next, "next");
        if (isFailing()) {
            return this;
        }
        Verdict other = next.get();
        return other.isSkipped() && isHolding() ? this : other;
    }

    /** This verdict, but a failure first says what it was found with, such as {@code "for the reduct " + reduct}. */
    public Verdict given(Supplier<String> circumstance) {
        requireNonNull(circumstance, "circumstance");
        return isFailing() ? new Verdict(kind, circumstance.get() + ", " + reason, cause) : this;
    }

    /** Compares the outcomes and the reasons. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Verdict that && kind == that.kind && reason.equals(that.reason);
    }

    @Override
    public int hashCode() {
        return reason.hashCode();
    }

    @Override
    public String toString() {
        return switch (kind) {
            case HOLDS -> reason;
            case FAILS -> "fails: " + reason;
            case SKIPPED -> "skipped: " + reason;
        };
    }
}
