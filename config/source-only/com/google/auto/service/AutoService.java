package com.google.auto.service;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Stands in for the annotation while we compile. Its processor goes by the name, and no class file keeps this one. */
@Retention(RetentionPolicy.SOURCE)
public @interface AutoService {
    /** Returns the services that the class provides. */
    Class<?>[] value();
}
