import os
import unittest
from decimal import Decimal

from proteus import Model
from trytond import config
from trytond.exceptions import UserError, UserWarning
from trytond.modules.company.tests.tools import create_company
from trytond.tests.tools import activate_modules

GOOD, SWAPPED, ON_REQUEST = "SFF-080SS-25BK-30BK-200N", "SFF-070SS-25B-18B-90N", "SFC-040SA2-13B-15B"


class Quoting(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.session = activate_modules("couplint", create_company)
        config.add_section("couplint")
        config.set("couplint", "timeout", "2")
        config.set("couplint", "key", os.environ["COUPLINT_API_KEY"])
        cls.customer = Model.get("party.party")(name="Customer")
        cls.customer.save()

    def setUp(self):
        config.set("couplint", "url", os.environ["SERVICE_URL"])

    def sale_of(self, *descriptions):
        sale = Model.get("sale.sale")(party=self.customer)
        for description in descriptions:
            sale.lines.new(description=description, quantity=1, unit_price=Decimal(100))
        sale.save()
        return sale

    def confirm_and_quote(self, sale, words):
        with self.assertRaisesRegex(UserWarning, words) as warned:
            sale.click("quote")
        Model.get("res.user.warning")(user=self.session.user, name=warned.exception.name).save()
        sale.click("quote")
        self.assertEqual(sale.state, "quotation")

    def test_standard_codes_and_other_products_pass(self):
        sale = self.sale_of(f"Coupling {GOOD}", "Bearing 6204ZZ")
        sale.click("quote")
        self.assertEqual(sale.state, "quotation")

    def test_a_line_with_a_price_but_no_article_asks(self):
        self.confirm_and_quote(self.sale_of(GOOD, None), "names no article")

    def test_a_wrong_code_blocks_with_its_message_and_suggestion(self):
        sale = self.sale_of(GOOD, ON_REQUEST, SWAPPED)
        with self.assertRaisesRegex(UserError, "smaller bore first.*\n.*SFF-070SS-18B-25B-90N"):
            sale.click("quote")
        sale.reload()
        self.assertEqual(sale.state, "draft")

    def sale_of_product(self, name, code):
        (unit,) = Model.get("product.uom").find([("name", "=", "Unit")])
        template = Model.get("product.template")(name=name, code=code, default_uom=unit, salable=True)
        template.save()
        sale = self.sale_of()
        sale.lines.new(product=template.products[0], quantity=1).unit_price = Decimal(100)
        return sale

    def test_a_products_own_code_is_checked(self):
        with self.assertRaisesRegex(UserError, "smaller bore first"):
            self.sale_of_product("Coupling", SWAPPED).click("quote")

    def test_a_sku_stands_for_its_code_and_the_name_is_compared_with_that(self):
        sale = self.sale_of_product("Coupling with keyway", "A-5521")
        sale.save()
        self.confirm_and_quote(sale, "keyway")

    def test_a_rule_sees_the_whole_sale(self):
        sale = self.sale_of(GOOD, "Bearing 6204ZZ")
        for line in sale.lines:
            line.quantity = 600
        sale.save()
        self.confirm_and_quote(sale, "1200 pieces need an offer")

    def test_a_minimum_quantity_blocks_until_it_is_met(self):
        sale = self.sale_of("SFC-020SA2-6B-8B")
        with self.assertRaisesRegex(UserError, "smallest order is 5 pieces, not 1"):
            sale.click("quote")
        sale.lines[0].quantity = 5
        sale.click("quote")
        self.assertEqual(sale.state, "quotation")

    def test_a_rule_sees_the_customer(self):
        closed = Model.get("party.party")(name="Closed account")
        closed.save()
        sale = self.sale_of(GOOD)
        sale.party = closed
        with self.assertRaisesRegex(UserError, "account is closed"):
            sale.click("quote")

    def test_on_request_is_a_warning_that_can_be_confirmed(self):
        self.confirm_and_quote(self.sale_of(ON_REQUEST), "not a standard bore")

    def test_a_service_that_is_down_is_a_warning(self):
        config.set("couplint", "url", os.environ["CLOSED_URL"])
        self.confirm_and_quote(self.sale_of(SWAPPED), "could not be checked")

    def test_a_service_that_hangs_is_a_warning(self):
        config.set("couplint", "url", os.environ["HANGING_URL"])
        self.confirm_and_quote(self.sale_of(SWAPPED), "timed out")


unittest.main()
