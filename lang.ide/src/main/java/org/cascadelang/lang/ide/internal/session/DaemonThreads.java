package org.cascadelang.lang.ide.internal.session;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.ThreadFactory;

/** Makes threads that never keep an editor from exiting. */
public final class DaemonThreads {
    private DaemonThreads() {}

    /** Returns a factory of threads whose names start with this one. */
    public static ThreadFactory named(String name) {
        return new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat(name + "-%d")
                .build();
    }
}
