package org.cascadelang.generator.frontend;

import java.util.regex.Pattern;

/** The names that Windows keeps for devices. A project with such a file or folder cannot be checked out there. */
public final class DeviceNames {
    private static final Pattern RESERVED = Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)[1-9¹²³])(\\..*)?");

    private DeviceNames() {}

    /** Returns whether Windows refuses a file or folder of this name, with or without an extension. */
    public static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }
}
