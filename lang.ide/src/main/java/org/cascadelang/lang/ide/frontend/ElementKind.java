package org.cascadelang.lang.ide.frontend;

/** What a piece of text is, for colours and icons. */
public enum ElementKind {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    /** The name in the header. */
    CASCADE,
    SUBSYSTEM,
    MODEL,
    /** A param, an argument of a model or a loop variable. */
    PARAM,
    /** A state, input, disturbance, control or output. */
    SIGNAL,
    /** One of a subsystem's matrices, such as {@code A}. */
    SLOT,
    /** A line of the design block, such as {@code decay}. */
    SETTING,
    /** A built-in value, such as {@code strictlyPassive} or {@code pi}. */
    CONSTANT,
    FUNCTION,
    /** A coupling or gain, in the outline. */
    COUPLING,
    /** A design block, loop or condition, in the outline. */
    BLOCK,
    /** An import in the outline, or a file's name in a proposal. */
    FILE,
    /** A proposal of a whole statement. */
    SNIPPET
}
