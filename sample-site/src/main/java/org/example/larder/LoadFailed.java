package org.example.larder;

/// The loader threw, and [#getCause()] has its exception. Nothing was stored.
public final class LoadFailed extends RuntimeException {
    LoadFailed(Object key, Throwable cause) {
        super("cannot load " + key, cause);
    }
}
