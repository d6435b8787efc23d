package org.cascadelang.lang;

/** Creates the language's injector outside Eclipse's extension registry. Evaluating a file needs none. */
public class CascadeStandaloneSetup extends CascadeStandaloneSetupGenerated {}
