openapi: 3.1.0
info:
  title: Parcel API
  description: An invented courier's API.
  version: "1"
servers:
  - url: https://api.parcel.example/v1
security:
  - oauth: [parcels:read]
paths:
  /parcels/{parcelId}:
    parameters:
      - $ref: "#/components/parameters/ParcelId"
    get:
      operationId: getParcel
      summary: Get a parcel
      description: Returns where a parcel is, and where it is going.
      tags: [parcels]
      responses:
        "200": { description: The parcel. }
  /parcels/{parcelId}/address:
    parameters:
      - $ref: "#/components/parameters/ParcelId"
    put:
      operationId: changeAddress
      summary: Change a parcel's address
      tags: [parcels]
      security:
        - oauth: [parcels:write]
      responses:
        "204": { description: The address was changed. }
        "409": { description: The parcel is out for delivery. }
  /parcels/{parcelId}/messages:
    parameters:
      - $ref: "#/components/parameters/ParcelId"
    post:
      operationId: notifyRecipient
      summary: Notify the recipient
      description: Sends the recipient a text message about the parcel.
      tags: [messages]
      security:
        - oauth: [messages:send]
      responses:
        "202": { description: The message is queued. }
components:
  parameters:
    ParcelId: { name: parcelId, in: path, required: true, schema: { type: string } }
  securitySchemes:
    oauth:
      type: oauth2
      flows:
        clientCredentials:
          tokenUrl: https://api.parcel.example/token
          scopes:
            parcels:read: Read parcels.
            parcels:write: Change parcels.
            messages:send: Send messages to recipients.
