"""Edge lists, as programs write them, spreadsheets save them and people type them."""
