<?xml version="1.0" encoding="UTF-8"?>
<!-- Quarkus looks for providers only in a jar that is marked, as by this file. To other CDI containers it says what they assume of a jar without one. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/beans_3_0.xsd"
       version="3.0" bean-discovery-mode="annotated"/>
