<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="cascade" label="Cascade"/>
  <feature id="org.cascadelang.feature" version="0.0.0">
    <category name="cascade"/>
  </feature>
</site>
