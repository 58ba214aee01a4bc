package dev.fmc.ccc.readback;

import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.ccc.symbolic.TypeShape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives shapes their λ-types, each from those of its parts. Translating each afresh would take quadratic time. */
final class LambdaTypeReader extends PostOrder<TypeShape, LambdaType> {
    private final Map<TypeShape, LambdaType> types = new HashMap<>();

    @Override
    @Nullable
    LambdaType known(TypeShape shape) {
        return shape.isArrow() ? types.get(shape) : LambdaType.of(shape.type());
    }

    @Override
    List<TypeShape> enter(TypeShape shape) {
        return Stream.concat(shape.inputs().factors().stream(), shape.outputs().factors().stream())
                .toList();
    }

    @Override
    LambdaType leave(TypeShape shape, List<LambdaType> parts) {
        int inputs = shape.inputs().width();
        LambdaType type = LambdaType.product(parts.subList(0, inputs))
                .to(LambdaType.product(parts.subList(inputs, parts.size())));
        types.put(shape, type);
        return type;
    }
}
