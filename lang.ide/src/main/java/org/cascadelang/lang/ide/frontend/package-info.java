/**
 * What Cascade's own editors see of it. This package carries no promise: it may change in any release.
 *
 * <p>Positions are offsets in UTF-16 code units into the text that the editor gave, line ends included as they are.
 * Every type here may be used from any thread.
 */
package org.cascadelang.lang.ide.frontend;
