module shop {
    requires dev.fmc.compiler;

    exports shop;
}
