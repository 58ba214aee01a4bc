package dev.fmc.ccc;

import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.core.Location;
import io.vavr.control.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether two terms are equal in the category, and if not, where they differ. Immutable. */
public sealed interface CccVerdict {
    /** Whether this is {@link Equal}. */
    default boolean isEqual() {
        return this instanceof Equal;
    }

    /** The verdict in words, which is also its {@code toString}. */
    String message();

    /** The terms are equal. */
    final class Equal implements CccVerdict {
        static final Equal INSTANCE = new Equal();

        private Equal() {}

        @Override
        public String message() {
            return "equal";
        }

        @Override
        public String toString() {
            return message();
        }
    }

    /** The terms differ. This is the first output on which they do, by location and then from the bottom. */
    final class Different implements CccVerdict {
        private final Location location;
        private final int index;
        private final LambdaPattern inputs;
        private final Option<LambdaTerm> left;
        private final Option<LambdaTerm> right;
        private final String message;

        Different(
                Location location,
                int index,
                LambdaPattern inputs,
                Option<LambdaTerm> left,
                Option<LambdaTerm> right,
                String message) {
            this.location = location;
            this.index = index;
            this.inputs = inputs;
            this.left = left;
            this.right = right;
            this.message = message;
        }

        /** The location of the output. */
        public Location location() {
            return location;
        }

        /** The place of the output on its location, from 0 at the bottom. */
        public int index() {
            return index;
        }

        /** The variables that stand for the inputs, in the order of their memory type, and then the free variables. */
        public LambdaPattern inputs() {
            return inputs;
        }

        /** The normal form of that output of the first term; none if it has many thousands of nodes. */
        public Option<LambdaTerm> left() {
            return left;
        }

        /** The normal form of that output of the second term; none if it has many thousands of nodes. */
        public Option<LambdaTerm> right() {
            return right;
        }

        @Override
        public String message() {
            return message;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Different that && fields().equals(that.fields());
        }

        @Override
        public int hashCode() {
            return fields().hashCode();
        }

        private List<?> fields() {
            return List.of(location, index, inputs, left, right, message);
        }

        @Override
        public String toString() {
            return message;
        }
    }
}
