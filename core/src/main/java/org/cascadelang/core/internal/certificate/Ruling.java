package org.cascadelang.core.internal.certificate;

/** The checker's answer. */
public sealed interface Ruling permits Certificate, Rejection {}
