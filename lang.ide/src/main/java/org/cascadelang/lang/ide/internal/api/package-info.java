/**
 * What an editor sees of Cascade. Positions are offsets in UTF-16 code units into the text that the editor gave, line
 * ends included as they are. Every type here may be used from any thread.
 */
package org.cascadelang.lang.ide.internal.api;
