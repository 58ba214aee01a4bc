package dev.fmc.compiler.bytecode;

import dev.fmc.compiler.runtime.Activation;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds generated classes. Nothing refers to it but they, so all are unloaded together once none is in use. */
final class GeneratedLoader extends ClassLoader implements Supplier<Object> {
    private Object[] constants = {};

    GeneratedLoader(@Nullable ClassLoader parent) {
        super("fmc", parent);
    }

    /** A loader whose classes may use the run-time package, which no other module can. */
    static GeneratedLoader withRuntime() {
        GeneratedLoader loader = new GeneratedLoader(Activation.class.getClassLoader());
        Activation.class.getModule().addExports(Activation.class.getPackageName(), loader.getUnnamedModule());
        return loader;
    }

    /** Defines and initialises a class, and gives an instance of it. */
    Object instantiate(ClassFile file) {
        byte[] bytes = file.finish(false);
        constants = file.constants();
        return Adapters.instantiate(defineClass(null, bytes, 0, bytes.length));
    }

    /** The constants of the class that is being initialised. */
    @Override
    public Object get() {
        return constants;
    }
}
