package dev.fmc.measure.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluator remembers of an element: its value on the least inputs, and on the latest others. So a term that
 * calls an argument twice is not evaluated twice, and the work is far less than the cost that it finds.
 */
final class Memo {
    private @Nullable Image onLeast;
    private @Nullable List<Element> latestInputs;
    private @Nullable Image onLatest;

    @Nullable
    Image recall(List<Element> inputs) {
        if (areLeast(inputs)) {
            return onLeast;
        }
        return inputs.equals(latestInputs) ? onLatest : null;
    }

    Image remember(List<Element> inputs, Image image) {
        if (areLeast(inputs)) {
            onLeast = image;
        } else {
            latestInputs = inputs;
            onLatest = image;
        }
        return image;
    }

    private static boolean areLeast(List<Element> inputs) {
        return inputs.isEmpty() || inputs.stream().allMatch(input -> input == Element.LEAST);
    }
}
