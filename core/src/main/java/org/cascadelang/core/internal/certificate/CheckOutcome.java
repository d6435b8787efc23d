package org.cascadelang.core.internal.certificate;

/** The checker's answer. */
public sealed interface CheckOutcome permits Certificate, Rejection {}
