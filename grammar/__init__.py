"""The Lark grammar of an order code."""
