<?xml version="1.0" encoding="UTF-8"?>
<Order xmlns="urn:oasis:names:specification:ubl:schema:xsd:Order-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
<cbc:UBLVersionID>2.1</cbc:UBLVersionID>
<cbc:ID>OVM-270119-04</cbc:ID>
<cbc:IssueDate>2027-01-19</cbc:IssueDate>
<cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
<cac:BuyerCustomerParty><cac:Party><cac:PartyName><cbc:Name>Orrin Valley Motion Inc.</cbc:Name></cac:PartyName><cac:PostalAddress><cbc:StreetName>2240 Foundry Road</cbc:StreetName><cbc:CityName>Dayton</cbc:CityName><cac:Country><cbc:IdentificationCode>US</cbc:IdentificationCode></cac:Country></cac:PostalAddress></cac:Party></cac:BuyerCustomerParty>
<cac:SellerSupplierParty><cac:Party><cac:PartyName><cbc:Name>Halden Drive Components GmbH</cbc:Name></cac:PartyName><cac:PostalAddress><cbc:StreetName>Industriestraße 48</cbc:StreetName><cbc:CityName>Kassel</cbc:CityName><cac:Country><cbc:IdentificationCode>DE</cbc:IdentificationCode></cac:Country></cac:PostalAddress></cac:Party></cac:SellerSupplierParty>
<cac:AnticipatedMonetaryTotal><cbc:LineExtensionAmount currencyID="EUR">2030.10</cbc:LineExtensionAmount><cbc:PayableAmount currencyID="EUR">2030.10</cbc:PayableAmount></cac:AnticipatedMonetaryTotal>
<cac:OrderLine><cac:LineItem><cbc:ID>1</cbc:ID><cbc:Quantity unitCode="EA">10</cbc:Quantity><cbc:LineExtensionAmount currencyID="EUR">1006.40</cbc:LineExtensionAmount>
 <cac:Delivery><cac:RequestedDeliveryPeriod><cbc:StartDate>2027-02-10</cbc:StartDate><cbc:EndDate>2027-02-10</cbc:EndDate></cac:RequestedDeliveryPeriod></cac:Delivery>
 <cac:Price><cbc:PriceAmount currencyID="EUR">100.64</cbc:PriceAmount><cbc:BaseQuantity unitCode="EA">1</cbc:BaseQuantity></cac:Price>
 <cac:Item><cbc:Name>Flexible coupling</cbc:Name><cac:BuyersItemIdentification><cbc:ID>405756</cbc:ID></cac:BuyersItemIdentification><cac:SellersItemIdentification><cbc:ID>SFR-040SA1-14B-19B</cbc:ID></cac:SellersItemIdentification></cac:Item></cac:LineItem></cac:OrderLine>
<cac:OrderLine><cac:LineItem><cbc:ID>2</cbc:ID><cbc:Quantity unitCode="EA">8</cbc:Quantity><cbc:LineExtensionAmount currencyID="EUR">189.76</cbc:LineExtensionAmount>
 <cac:Delivery><cac:RequestedDeliveryPeriod><cbc:StartDate>2027-02-09</cbc:StartDate><cbc:EndDate>2027-02-09</cbc:EndDate></cac:RequestedDeliveryPeriod></cac:Delivery>
 <cac:Price><cbc:PriceAmount currencyID="EUR">23.72</cbc:PriceAmount><cbc:BaseQuantity unitCode="EA">1</cbc:BaseQuantity></cac:Price>
 <cac:Item><cbc:Name>Angular contact bearing</cbc:Name><cac:BuyersItemIdentification><cbc:ID>413994</cbc:ID></cac:BuyersItemIdentification><cac:SellersItemIdentification><cbc:ID>7204-BEP</cbc:ID></cac:SellersItemIdentification></cac:Item></cac:LineItem></cac:OrderLine>
<cac:OrderLine><cac:LineItem><cbc:ID>3</cbc:ID><cbc:Quantity unitCode="EA">3</cbc:Quantity><cbc:LineExtensionAmount currencyID="EUR">521.49</cbc:LineExtensionAmount>
 <cac:Delivery><cac:RequestedDeliveryPeriod><cbc:StartDate>2027-02-24</cbc:StartDate><cbc:EndDate>2027-02-24</cbc:EndDate></cac:RequestedDeliveryPeriod></cac:Delivery>
 <cac:Price><cbc:PriceAmount currencyID="EUR">173.83</cbc:PriceAmount><cbc:BaseQuantity unitCode="EA">1</cbc:BaseQuantity></cac:Price>
 <cac:Item><cbc:Name>Feed axis coupling</cbc:Name><cac:BuyersItemIdentification><cbc:ID>409875</cbc:ID></cac:BuyersItemIdentification><cac:SellersItemIdentification><cbc:ID>SFF-060SS-20B-22B-80N</cbc:ID></cac:SellersItemIdentification></cac:Item></cac:LineItem></cac:OrderLine>
<cac:OrderLine><cac:LineItem><cbc:ID>4</cbc:ID><cbc:Quantity unitCode="EA">15</cbc:Quantity><cbc:LineExtensionAmount currencyID="EUR">312.45</cbc:LineExtensionAmount>
 <cac:Delivery><cac:RequestedDeliveryPeriod><cbc:StartDate>2027-02-10</cbc:StartDate><cbc:EndDate>2027-02-10</cbc:EndDate></cac:RequestedDeliveryPeriod></cac:Delivery>
 <cac:Price><cbc:PriceAmount currencyID="EUR">20.83</cbc:PriceAmount><cbc:BaseQuantity unitCode="EA">1</cbc:BaseQuantity></cac:Price>
 <cac:Item><cbc:Name>Timing belt</cbc:Name><cac:BuyersItemIdentification><cbc:ID>416740</cbc:ID></cac:BuyersItemIdentification><cac:SellersItemIdentification><cbc:ID>HTD-800-8M-30</cbc:ID></cac:SellersItemIdentification></cac:Item></cac:LineItem></cac:OrderLine>
</Order>
