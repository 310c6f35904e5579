package com.example.app;

import java.io.Serializable;

public class Order implements Serializable {
    static class Customer {}

    String note = "Wash, and remove the lint";
    Customer customer;
}
