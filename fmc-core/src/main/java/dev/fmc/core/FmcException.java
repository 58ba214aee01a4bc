package dev.fmc.core;

/** Thrown by the convenience forms of operations whose other form returns a {@link Failure} as a value. */
public final class FmcException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Failure failure;

    /** An exception that carries this failure and its message. */
    public FmcException(Failure failure) {
        super(failure.message());
        this.failure = failure;
    }

    /** The failure, with its fields. */
    public Failure failure() {
        return failure;
    }
}
