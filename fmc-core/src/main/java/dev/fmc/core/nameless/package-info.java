/** Terms as the engines see them, with de Bruijn indices, and the ways to walk, write and substitute them. */
package dev.fmc.core.nameless;
