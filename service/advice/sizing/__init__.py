"""Selection, data sheets, motors and clamp elements."""
